//! What the three functions refuse, and what their results say of themselves.

use crate::options::Algorithm;
use crate::problem::Flows;
use crate::scores::Info;
use crate::{EdgeList, Error, Options, Problem, Result, Scores, approximate};

#[derive(Clone, Debug)]
pub struct Report {
    pub warnings: Vec<String>,
    /// Those of the warnings that are routine.
    pub notes: Vec<String>,
    pub info: Info,
}

impl Report {
    /// The nodes' `flows`, if they are known, let it say why all are 0.
    pub(super) fn new(edges: &EdgeList, problem: &Problem, flows: Vec<f64>, options: &Options) -> Report {
        let options = &Options { edge_scores: false, ..options.clone() };
        let mut scores = Scores::new(&problem.graph, Flows { nodes: flows, arcs: Vec::new() }, options);
        scores.remark(edges, problem, options);
        Report { warnings: scores.warnings, notes: scores.notes, info: scores.info }
    }
}

/// Refuses the options that none of the functions can honour, and the `others` that this `caller` cannot.
pub fn check(caller: &str, options: &Options, others: &[(&str, bool)]) -> Result<()> {
    let refused = [
        ("this `algorithm`", !matches!(options.algorithm, Algorithm::Auto | Algorithm::Brandes)),
        ("`samples`", options.samples.is_some()),
        ("`top`", options.top.is_some()),
        ("`stretch`", options.stretch != 0.0),
        ("`shard`", options.shard.is_some()),
        ("`twoModeNormalized`", options.two_mode_normalized.is_some()),
        ("`edgeScores`", options.edge_scores),
    ];
    Error::refuse_beside(caller, &[&refused, others].concat())?;
    approximate::check(options)
}
