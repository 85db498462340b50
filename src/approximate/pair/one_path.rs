//! Draws one of a pair's shortest paths: a meeting by its number of paths, and then each step back to the ends.

use super::ball::Ball;
use super::{BACKWARD, FORWARD, Meeting};
use crate::approximate::random::Draws;
use crate::search::Count;

/// Visits each node of the path once. Returns `false`, having visited none, if the paths are too many for `C`.
pub fn draw<C: Count>(
    balls: &[Ball; 2],
    meetings: &[Meeting],
    counts: &mut [Vec<C>; 2],
    draws: Draws,
    visit: &mut impl FnMut(u32),
) -> bool {
    balls.iter().zip(&mut *counts).for_each(|(ball, counts)| ball.count_paths(counts));
    let paths = |at: Meeting| counts[FORWARD][at[FORWARD] as usize] * counts[BACKWARD][at[BACKWARD] as usize];
    let total = meetings.iter().fold(C::ZERO, |total, &meeting| total + paths(meeting));
    if !total.fits() {
        return false;
    }
    let mut drawn = 0;
    let mut fraction = || {
        drawn += 1;
        draws.fraction(drawn)
    };
    let shares = meetings.iter().map(|&meeting| (meeting, (paths(meeting) / total).to_f64()));
    let meeting = pick(shares, fraction()).unwrap_or_default();
    visit(balls[FORWARD].nodes[meeting[FORWARD] as usize]);
    for ((ball, counts), mut place) in balls.iter().zip(&*counts).zip(meeting) {
        // The links into a place come before the one by which it was left.
        let mut end = ball.links.len();
        while place != 0 {
            let share =
                |link: usize| (counts[ball.links[link].from as usize] / counts[place as usize]).to_f64();
            let into = (0..end).rev().filter(|&link| ball.links[link].to == place);
            let Some(link) = pick(into.map(|link| (link, share(link))), fraction()) else { break };
            (end, place) = (link, ball.links[link].from);
            visit(ball.nodes[place as usize]);
        }
    }
    true
}

/// The choice in whose share the `fraction` falls, or the last if rounding leaves their sum short of it.
fn pick<T>(choices: impl Iterator<Item = (T, f64)>, mut fraction: f64) -> Option<T> {
    let mut picked = None;
    for (choice, share) in choices {
        (picked, fraction) = (Some(choice), fraction - share);
        if fraction < 0.0 {
            break;
        }
    }
    picked
}
