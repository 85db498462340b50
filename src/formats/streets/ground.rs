//! Metres and bearings, on a plane or on the WGS 84 ellipsoid.

use super::Point;

const EQUATORIAL_RADIUS: f64 = 6_378_137.0;
const MEAN_RADIUS: f64 = 6_371_008.8;
const ECCENTRICITY_SQUARED: f64 = 0.006_694_379_990_14;
/// What a line 3 km long sags in Europe.
const MAX_SAG: f64 = 0.25;

#[derive(Clone, Copy, PartialEq)]
pub enum Ground {
    Plane,
    Earth,
}

/// The ground about one point, taken as flat.
#[derive(Clone, Copy)]
pub struct Local {
    /// Metres in a unit of x and of y.
    pub scale: [f64; 2],
    /// The most that a line which is straight in degrees turns on the ground, in radians a metre.
    curvature: f64,
}

impl Ground {
    pub fn about(self, [_, latitude]: Point) -> Local {
        if self == Self::Plane {
            return Local { scale: [1.0; 2], curvature: 0.0 };
        }
        let (sin, cos) = latitude.to_radians().sin_cos();
        let (cos, squeeze) = (cos.max(1e-9), 1.0 - ECCENTRICITY_SQUARED * sin * sin);
        let degree = EQUATORIAL_RADIUS.to_radians() / squeeze.sqrt();
        let scale = [degree * cos, degree * (1.0 - ECCENTRICITY_SQUARED) / squeeze];
        Local { scale, curvature: 1.2 * sin.abs() / cos / MEAN_RADIUS }
    }

    /// On Earth, the arc over the chord: good to a part in a million up to 1,000 km, at the poles too.
    pub fn distance(self, from: Point, to: Point) -> f64 {
        if self == Self::Plane {
            return (to[0] - from[0]).hypot(to[1] - from[1]);
        }
        let chord = chord(from, to).iter().map(|part| part * part).sum::<f64>().sqrt();
        2.0 * MEAN_RADIUS * (chord / (2.0 * MEAN_RADIUS)).min(1.0).asin()
    }

    /// Degrees clockwise from north, as seen at a point of the way from `from` to `to`.
    pub fn bearing(self, at: Point, from: Point, to: Point) -> f64 {
        let [east, north] = if self == Self::Plane {
            [to[0] - from[0], to[1] - from[1]]
        } else {
            let [x, y, z] = chord(from, to);
            let [(sin_lon, cos_lon), (sin_lat, cos_lat)] = at.map(|degrees| degrees.to_radians().sin_cos());
            [cos_lon * y - sin_lon * x, cos_lat * z - sin_lat * (cos_lon * x + sin_lon * y)]
        };
        (east.atan2(north).to_degrees() + 360.0) % 360.0
    }
}

impl Local {
    /// In metres.
    pub fn offset(&self, from: Point, to: Point) -> [f64; 2] {
        [0, 1].map(|axis| (to[axis] - from[axis]) * self.scale[axis])
    }

    /// How far apart a line that is straight in degrees and one that is straight on a projected map can be, so many
    /// metres from their two common ends. A file may have been drawn in either way.
    pub fn sag(&self, before: f64, after: f64) -> f64 {
        (self.curvature * before * after / 2.0).min(MAX_SAG)
    }
}

/// Through the Earth, in metres.
fn chord(from: Point, to: Point) -> [f64; 3] {
    let [from, to] = [from, to].map(|point| {
        let [(sin_lon, cos_lon), (sin_lat, cos_lat)] = point.map(|degrees| degrees.to_radians().sin_cos());
        let radius = EQUATORIAL_RADIUS / (1.0 - ECCENTRICITY_SQUARED * sin_lat * sin_lat).sqrt();
        [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat * (1.0 - ECCENTRICITY_SQUARED)]
            .map(|part| part * radius)
    });
    [0, 1, 2].map(|axis| to[axis] - from[axis])
}
