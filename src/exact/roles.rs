//! What nodes are to a *guarded* run, which follows the paths that a set of nodes, the guards, does not cover.
//!
//! Beside the usual count of the paths to a node, it counts the *open* ones, which have no guard inside. And flow
//! that goes back from a target stops at the first guard that it meets. So, with nothing subtracted:
//!
//! - a guard is credited with the paths on which it is the last guard inside, and those add up to the covered flow
//!   (Brandes, "On variants of shortest-path betweenness centrality and their generic computation", 2008);
//! - any other node is credited with the open paths through it, which is what it would add to the set.
//!
//! Likewise in [`Ends`](super::ends::Ends): a node reaches only by open paths, and any node but a guard is reached
//! only by them. Arcs are not scored.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "full"), allow(dead_code))]
pub enum Role {
    Plain,
    /// What it reaches, and what reaches it, are wanted. So no reduction may merge or remove it.
    Watched,
    /// Also watched.
    Guard,
}

/// By node, and [`Role::Plain`] past the end. None are given in an ordinary run. The lean engine has no others, and no code for them.
#[derive(Clone, Default)]
pub struct Roles {
    #[cfg(feature = "full")]
    all: Vec<Role>,
    /// Without this, only the guards' credits need be right, and the batch kernels count no open paths.
    #[cfg(feature = "full")]
    pub wants_gains: bool,
}

#[cfg_attr(not(feature = "full"), allow(unused_variables))]
impl Roles {
    #[cfg(feature = "full")]
    pub fn new(all: Vec<Role>, wants_gains: bool) -> Roles {
        Roles { all, wants_gains }
    }

    #[inline(always)]
    fn all(&self) -> &[Role] {
        #[cfg(feature = "full")]
        return &self.all;
        #[cfg(not(feature = "full"))]
        &[]
    }

    #[inline(always)]
    pub fn are_given(&self) -> bool {
        !self.all().is_empty()
    }

    #[inline(always)]
    pub fn is_guard(&self, node: usize) -> bool {
        self.all().get(node) == Some(&Role::Guard)
    }

    #[inline(always)]
    pub fn is_watched(&self, node: usize) -> bool {
        self.all().get(node).is_some_and(|&role| role != Role::Plain)
    }

    /// Adds the role of `other`'s node.
    #[inline(always)]
    pub fn push(&mut self, other: &Roles, node: usize) {
        #[cfg(feature = "full")]
        {
            self.all.extend(other.all.get(node));
            self.wants_gains = other.wants_gains;
        }
    }

    /// Those of some `nodes`, in their order.
    #[inline(always)]
    pub fn of(&self, nodes: impl Iterator<Item = u32>) -> Roles {
        let mut roles = Roles::default();
        if self.are_given() {
            nodes.for_each(|node| roles.push(self, node as usize));
        }
        roles
    }
}
