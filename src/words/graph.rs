//! Reachability and strongly connected components, in linear time and without recursion.

use super::{Id, Rows};

/// A directed graph on the first ids of a kind.
pub struct Graph<I> {
    edges: Rows<I>,
}

impl<I: Id + Default> Graph<I> {
    pub fn new(nodes: usize, edges: impl Iterator<Item = (I, I)> + Clone) -> Self {
        Self { edges: Rows::group(nodes, edges.map(|(from, to)| (from.index(), to))) }
    }

    pub fn reversed(&self) -> Self {
        Self::new(self.edges.len(), self.edges.pairs().map(|(from, to)| (to, I::new(from))))
    }

    pub fn reachable(&self, roots: impl IntoIterator<Item = I>) -> Vec<bool> {
        let mut seen = vec![false; self.edges.len()];
        let mut stack: Vec<I> = roots.into_iter().collect();
        while let Some(node) = stack.pop() {
            if !std::mem::replace(&mut seen[node.index()], true) {
                stack.extend(self.edges.row(node.index()));
            }
        }
        seen
    }

    /// Each node's component, numbered so that no edge leads to a lower one (Kosaraju).
    pub fn components(&self) -> Vec<usize> {
        let reversed = self.reversed();
        let mut component = vec![usize::MAX; self.edges.len()];
        let mut count = 0;
        for root in self.postorder().into_iter().rev() {
            if component[root.index()] != usize::MAX {
                continue;
            }
            let mut stack = vec![root];
            while let Some(node) = stack.pop() {
                if component[node.index()] == usize::MAX {
                    component[node.index()] = count;
                    stack.extend(reversed.edges.row(node.index()));
                }
            }
            count += 1;
        }
        component
    }

    fn postorder(&self) -> Vec<I> {
        let mut seen = vec![false; self.edges.len()];
        let mut order = Vec::with_capacity(seen.len());
        let mut stack = Vec::new();
        for root in I::all(seen.len()) {
            if !std::mem::replace(&mut seen[root.index()], true) {
                stack.push((root, 0));
            }
            while let Some((node, next)) = stack.pop() {
                let Some(&child) = self.edges.row(node.index()).get(next) else {
                    order.push(node);
                    continue;
                };
                stack.push((node, next + 1));
                if !std::mem::replace(&mut seen[child.index()], true) {
                    stack.push((child, 0));
                }
            }
        }
        order
    }
}
