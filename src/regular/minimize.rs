//! Hopcroft's minimisation on a refinable partition, in O(k n log n) for n states and k symbols.

use super::{Dfa, Nfa, determinize};
use crate::words::{Budget, Exhausted, Id, Rows, State};

pub struct Minimized {
    /// Numbered breadth first, so that equal languages give equal tables.
    pub dfa: Dfa,
    /// The new state of each old one; `None` if no reachable state is equivalent to it.
    pub class_of: Vec<Option<State>>,
}

/// The total minimal DFA of an NFA's language.
pub fn minimal_dfa(nfa: &Nfa, budget: &Budget) -> Result<Dfa, Exhausted> {
    let dfa = determinize(nfa, budget)?.dfa;
    Ok(minimize(&dfa, budget)?.dfa)
}

pub fn minimize(dfa: &Dfa, budget: &Budget) -> Result<Minimized, Exhausted> {
    let symbols = dfa.symbols();
    budget.spend(dfa.len() * (8 + 2 * symbols))?;
    let incoming = dfa.edges().map(|(from, symbol, to)| (to.index() * symbols + symbol.index(), from));
    let incoming = Rows::group(dfa.len() * symbols, incoming);

    let mut partition = Partition::new(dfa.len());
    dfa.finals().for_each(|state| partition.mark(state));
    // A split always gives the new number to the smaller half, and only that half must wait.
    let mut waiting = Vec::new();
    partition.split(&mut waiting);
    let mut splitter = Vec::new();
    while let Some(block) = waiting.pop() {
        splitter.clear();
        splitter.extend_from_slice(partition.members(block));
        budget.spend(splitter.len() * symbols)?;
        for symbol in 0..symbols {
            for target in &splitter {
                incoming.row(target.index() * symbols + symbol).iter().for_each(|&from| partition.mark(from));
            }
            partition.split(&mut waiting);
        }
    }
    Ok(quotient(dfa, &partition))
}

fn quotient(dfa: &Dfa, partition: &Partition) -> Minimized {
    let mut number = vec![None; partition.blocks.len()];
    number[partition.block_of(Dfa::START)] = Some(Dfa::START);
    let mut representatives = vec![Dfa::START];
    let mut table = Vec::with_capacity(number.len() * dfa.symbols());
    let mut next = 0;
    while let Some(&state) = representatives.get(next) {
        for &to in dfa.row(state) {
            table.push(*number[partition.block_of(to)].get_or_insert_with(|| {
                representatives.push(to);
                State::new(representatives.len() - 1)
            }));
        }
        next += 1;
    }
    let finals = representatives.iter().map(|&state| dfa.is_final(state)).collect();
    let class_of = State::all(dfa.len()).map(|state| number[partition.block_of(state)]).collect();
    Minimized { dfa: Dfa::new(dfa.symbols(), table, finals), class_of }
}

/// The states `start..end` of the partition's order, of which those before `unmarked` are marked.
#[derive(Clone, Copy)]
struct Block {
    start: u32,
    unmarked: u32,
    end: u32,
}

#[derive(Clone, Copy)]
struct Place {
    block: u32,
    position: u32,
}

struct Partition {
    order: Vec<State>,
    places: Vec<Place>,
    blocks: Vec<Block>,
    touched: Vec<u32>,
}

impl Partition {
    fn new(states: usize) -> Self {
        Self {
            order: State::all(states).collect(),
            places: (0..states as u32).map(|position| Place { block: 0, position }).collect(),
            blocks: vec![Block { start: 0, unmarked: 0, end: states as u32 }],
            touched: Vec::new(),
        }
    }

    fn block_of(&self, state: State) -> usize {
        self.places[state.index()].block as usize
    }

    fn members(&self, block: u32) -> &[State] {
        let Block { start, end, .. } = self.blocks[block as usize];
        &self.order[start as usize..end as usize]
    }

    /// Each state is marked at most once between two splits.
    #[inline]
    fn mark(&mut self, state: State) {
        let place = self.places[state.index()];
        let block = &mut self.blocks[place.block as usize];
        if block.end - block.start == 1 {
            return;
        }
        if block.unmarked == block.start {
            self.touched.push(place.block);
        }
        let displaced = self.order[block.unmarked as usize];
        self.order.swap(place.position as usize, block.unmarked as usize);
        self.places[displaced.index()].position = place.position;
        self.places[state.index()].position = block.unmarked;
        block.unmarked += 1;
    }

    /// Separates the marked states from the others, and reports each new block.
    fn split(&mut self, new_blocks: &mut Vec<u32>) {
        while let Some(number) = self.touched.pop() {
            let Block { start, unmarked, end } = self.blocks[number as usize];
            let block = |start, end| Block { start, unmarked: start, end };
            let (mut small, mut large) = (block(start, unmarked), block(unmarked, end));
            if unmarked - start > end - unmarked {
                std::mem::swap(&mut small, &mut large);
            }
            self.blocks[number as usize] = large;
            if small.start < small.end {
                let new = self.blocks.len() as u32;
                for state in &self.order[small.start as usize..small.end as usize] {
                    self.places[state.index()].block = new;
                }
                self.blocks.push(small);
                new_blocks.push(new);
            }
        }
    }
}
