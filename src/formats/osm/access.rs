//! Which ways are streets, and for whom. The classes are those of OSMnx's networks. The access tags follow the
//! OpenStreetMap wiki's hierarchy, in which the most specific tag decides.

use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Network {
    #[default]
    Walk,
    Cycle,
    Drive,
    All,
}

/// Values of `highway` that nobody travels along.
const NO_STREET: &str = "abandoned bus_stop construction demolished dismantled disused no planned platform proposed \
                         raceway razed removed rest_area services";
const FOR_CARS: &str = "motorway motorway_link trunk trunk_link primary primary_link secondary secondary_link \
                        tertiary tertiary_link unclassified residential living_street road";
const FOR_MOTORS_ONLY: &str = "motorway motorway_link busway bus_guideway";
const FOR_FEET_ONLY: &str = "footway steps corridor elevator escalator via_ferrata ladder";
const MINOR_SERVICE: &str = "alley driveway emergency_access parking parking_aisle";
const CLOSED: &str = "no private agricultural forestry emergency military bus psv";
const OPEN: &str = "yes designated permissive official";

fn is_among(value: Option<&str>, words: &str) -> bool {
    value.is_some_and(|value| words.split(' ').any(|word| word == value))
}

impl Network {
    pub(super) fn name(self) -> &'static str {
        ["walk", "cycle", "drive", "all"][self as usize]
    }

    pub(super) fn has<'a>(self, tag: impl Fn(&str) -> Option<&'a str>) -> bool {
        let highway = tag("highway");
        if highway.is_none() || is_among(highway, NO_STREET) || tag("area") == Some("yes") {
            return false;
        }
        let is_for_motors = is_among(highway, FOR_MOTORS_ONLY) || tag("motorroad") == Some("yes");
        let (modes, is_usual): (&[&str], bool) = match self {
            Self::All => return true,
            Self::Walk => (&["foot", "access"], !is_for_motors && highway != Some("cycleway")),
            Self::Cycle => {
                (&["bicycle", "vehicle", "access"], !is_for_motors && !is_among(highway, FOR_FEET_ONLY))
            }
            // A track or a car park that is open to cars is still no part of the road network.
            Self::Drive if !is_among(highway, FOR_CARS) || is_among(tag("service"), MINOR_SERVICE) => {
                return false;
            }
            Self::Drive => (&["motorcar", "motor_vehicle", "vehicle", "access"], true),
        };
        let access = modes.iter().find_map(|mode| tag(mode));
        let is_closed =
            access.is_some_and(|list| list.split(';').all(|one| is_among(Some(one.trim()), CLOSED)));
        is_among(tag(modes[0]), OPEN) || (is_usual && !is_closed && tag("service") != Some("private"))
    }
}
