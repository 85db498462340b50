//! What is said of weights, duplicates and symmetry, and whether it is a note or a doubt.

use crate::support::{File, file};

/// The sentences that are not routine.
fn doubts(file: &File) -> String {
    let graph = file.read().unwrap();
    assert!(graph.notes.iter().all(|note| graph.warnings.contains(note)));
    graph.warnings.iter().filter(|said| !graph.notes.contains(said)).cloned().collect::<Vec<_>>().join("\n")
}

/// A path with these weights.
fn path(name: &str, weights: impl IntoIterator<Item = f64>) -> File {
    let rows =
        weights.into_iter().enumerate().map(|(node, weight)| format!("n{node},n{},{weight}\n", node + 1));
    file(format!("source,target,{name}\n{}", rows.collect::<String>()))
}

#[test]
fn weights_that_look_like_strengths_are_doubted() {
    let counts = || (0..12).map(|edge| f64::from(1 + edge % 3));
    let shares = || (1..12).map(|edge| f64::from(edge) / 16.0);
    assert!(doubts(&path("weight", counts())).contains("look like counts"));
    assert!(doubts(&path("weight", shares())).contains("look like similarities"));
    assert!(doubts(&path("strength", [7.5])).contains("`weight: 'strength'`"));
    assert_eq!(doubts(&path("length", shares())), "");
    assert_eq!(doubts(&path("weight", counts().map(|count| count * 2.5))), "");
    path("weight", [7.5]).gives("n0-n1=7.5").warns("taken as distances");
}

#[test]
fn a_count_is_the_weight_only_on_request() {
    let needed = r#"{"needsWeight":true}"#;
    assert!(doubts(&path("emailCount", [3.0])).contains("\"emailCount\" would want `weight: 'strength'`"));
    path("emailCount", [3.0]).gives("n0-n1");
    path("emailCount", [3.0]).with(needed).gives("n0-n1=3");
    path("country", [3.0]).with(needed).gives("n0-n1");
    assert_eq!(doubts(&path("year", [1999.0])), "");
    file("source,target,strength\na,b,1\nb,c,weak\n")
        .gives("a-b b-c")
        .edges_have("strength", r#""1" "weak""#);
}

#[test]
fn signs_are_judged_without_loops() {
    assert_eq!(doubts(&file("source,target,weight\na,b,2\nb,b,0\n")), "");
    let zero = doubts(&file("source,target,weight\nb,b,-1\na,b,0\n"));
    assert!(zero.starts_with("line 3") && zero.contains("'drop'") && zero.contains("'tiny'"), "{zero}");
    let negative = doubts(&path("weight", [0.0, -2.0]));
    assert!(negative.contains("'absolute'") && !negative.contains("'tiny'"), "{negative}");
}

#[test]
fn duplicates_can_be_summed() {
    file("source,target,weight\na,b,1\na,b,9\n").gives("a-b=1 a-b=9").warns("strongest").warns("'sum'");
    file("source,target\na,b\na,b\n").gives("a-b a-b").warns("makes their number the weight");
}

#[test]
fn rounding_does_not_make_a_matrix_directed() {
    let matrix = |there: &str, back: &str| file(format!(",a,b,c\na,0,{there},0\nb,{back},0,2\nc,0,2,0\n"));
    matrix("0.8", "0.800000011920929").gives("a-b=0.8 b-c=2").warns("but for rounding");
    matrix("0.8", "0.801").gives("a>b=0.8 b>a=0.801 b>c=2 c>b=2").warns("within 1%");
    matrix("10000000", "10000001").gives("a>b=10000000 b>a=10000001 b>c=2 c>b=2");
    assert_eq!(doubts(&matrix("3", "5").with(r#"{"directed":false}"#)), "");
}

#[test]
fn a_town_from_osmnx_is_a_graph_with_a_note_about_streets() {
    let advice = |attribute: &str| {
        let town = file(format!(
            r#"<graphml><key id="d0" for="node" attr.name="{attribute}" attr.type="string"/>
            <graph edgedefault="undirected"><node id="1"><data key="d0">3</data></node><node id="2"/>
            <edge source="1" target="2"/></graph></graphml>"#
        ));
        town.read().unwrap().notes.iter().filter(|note| note.contains("`readStreets`")).count()
    };
    assert_eq!([advice("street_count"), advice("children")], [1, 0]);
}
