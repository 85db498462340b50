//! Finds the highest of some scores while they change. Of those that agree to ten digits, it takes the first.

const TIE: f64 = 1e-10;
/// Below every score.
const GONE: f64 = -1.0;

/// A tournament: the scores are its second half, and entry `i` is the higher of `2i` and `2i + 1`.
pub struct Ranking(Vec<f64>);

impl Ranking {
    /// With room for `count` scores, and none yet.
    pub fn new(count: usize) -> Ranking {
        Ranking(vec![GONE; 2 * count.next_power_of_two()])
    }

    /// Of all the `scores` but those that are `taken`.
    pub fn of_others(scores: &[f64], taken: &[u32]) -> Ranking {
        let mut ranking = Ranking::new(scores.len());
        scores.iter().zip(0..).for_each(|(&score, index)| ranking.set(index, score));
        taken.iter().for_each(|&index| ranking.remove(index));
        ranking
    }

    pub fn set(&mut self, index: u32, score: f64) {
        let (mut place, mut highest) = (self.0.len() / 2 + index as usize, score);
        while place > 0 && std::mem::replace(&mut self.0[place], highest) != highest {
            (highest, place) = (highest.max(self.0[place ^ 1]), place / 2);
        }
    }

    pub fn remove(&mut self, index: u32) {
        self.set(index, GONE);
    }

    /// Takes out the highest.
    pub fn pop(&mut self) -> Option<(u32, f64)> {
        let (least, half) =
            (Some(self.0[1]).filter(|&highest| highest > GONE)? * (1.0 - TIE), self.0.len() / 2);
        let mut place = 1;
        while place < half {
            place = 2 * place + usize::from(self.0[2 * place] < least);
        }
        let (index, score) = ((place - half) as u32, self.0[place]);
        self.remove(index);
        Some((index, score))
    }
}
