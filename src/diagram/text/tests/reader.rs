//! Reads a machine back from drawn text alone, as a person would, and panics at anything ambiguous.

use std::collections::{BTreeMap, BTreeSet};

use unicode_width::UnicodeWidthChar;

type At = (i32, i32);
const RIGHT: At = (1, 0);
const DOWN: At = (0, 1);
const LEFT: At = (-1, 0);
const UP: At = (0, -1);

#[derive(Debug, Default, PartialEq)]
pub struct Reading {
    /// Name, is start, is final. Sorted, as are the edges.
    pub states: Vec<(String, bool, bool)>,
    /// From, to, and the lines of the label.
    pub edges: Vec<(String, String, Vec<String>)>,
}

struct Frame {
    left: i32,
    right: i32,
    top: i32,
    name: String,
    is_final: bool,
}

#[derive(Default)]
struct Page {
    is_ascii: bool,
    /// The second half of a wide glyph is empty.
    cells: BTreeMap<At, String>,
    frames: Vec<Frame>,
    in_frame: BTreeMap<At, usize>,
    /// The cells of labels, each with a number that it shares with all that it touches.
    in_label: BTreeMap<At, usize>,
    /// The edge that ran through a cell, and whether it did so level.
    visited: BTreeMap<At, (usize, bool)>,
}

fn step(at: At, heading: At) -> At {
    (at.0 + heading.0, at.1 + heading.1)
}

fn around(at: At) -> impl Iterator<Item = At> {
    (0..9).map(move |n| step(at, (n % 3 - 1, n / 3 - 1)))
}

pub fn read(text: &str, is_ascii: bool) -> Reading {
    let mut page = Page { is_ascii, ..Page::default() };
    for (y, line) in (0..).zip(text.lines()) {
        let (mut x, mut last) = (0, 0);
        for c in line.chars() {
            let width = c.width().expect("no control characters") as i32;
            if width > 0 {
                (last, x) = (x, x + width);
            }
            if c != ' ' {
                page.cells.entry((last, y)).or_default().push(c);
                page.cells.entry((x - 1, y)).or_default();
            }
        }
    }
    page.find_frames();
    page.find_labels();
    let ends: Vec<(usize, usize)> = page
        .exits()
        .into_iter()
        .enumerate()
        .map(|(edge, (from, at, out))| (from, page.follow(edge, at, out)))
        .collect();
    let mut labels = page.labels(&ends);
    let starts = page.starts();
    let name = |frame: usize| page.frames[frame].name.clone();
    let edge = |(edge, &(from, to))| (name(from), name(to), labels.remove(&edge).unwrap_or_default());
    let state = |frame| (name(frame), starts.contains(&frame), page.frames[frame].is_final);
    let mut reading = Reading {
        states: (0..page.frames.len()).map(state).collect(),
        edges: ends.iter().enumerate().map(edge).collect(),
    };
    reading.states.sort();
    reading.edges.sort();
    reading
}

impl Page {
    fn at(&self, at: At) -> char {
        self.cells.get(&at).map_or(' ', |cell| cell.chars().next().unwrap_or('…'))
    }

    fn is(&self, at: At, unicode: &str, ascii: &str) -> bool {
        if self.is_ascii { ascii } else { unicode }.contains(self.at(at))
    }

    fn spell(&self, columns: impl Iterator<Item = i32>, y: i32) -> String {
        columns.map(|x| self.cells.get(&(x, y)).map_or(" ", String::as_str)).collect()
    }

    fn find_frames(&mut self) {
        // Corners, then what the top, the bottom, the left and the right side may hold.
        let kinds = match self.is_ascii {
            true => [["++++", "-|v", "-|^", "|", "|"], ["####", "=|v", "=|^", "#", "#"]],
            false => [["╭╮╰╯", "─┴▼", "─┬▲", "│┤", "│├"], ["╔╗╚╝", "═╧▼", "═╤▲", "║╢", "║╟"]],
        };
        for (left, top) in self.cells.keys().copied().collect::<Vec<_>>() {
            for (is_final, [corners, above, below, west, east]) in [false, true].into_iter().zip(kinds) {
                if !corners.starts_with(self.at((left, top))) || self.in_frame.contains_key(&(left, top)) {
                    continue;
                }
                let right = (left + 1..).find(|&x| !above.contains(self.at((x, top)))).unwrap();
                let found = [(left, top), (right, top), (left, top + 2), (right, top + 2)].map(|at| self.at(at));
                if corners.chars().eq(found)
                    && (left + 1..right).all(|x| below.contains(self.at((x, top + 2))))
                    && west.contains(self.at((left, top + 1)))
                    && east.contains(self.at((right, top + 1)))
                {
                    let cells = (left..=right).flat_map(|x| (top..top + 3).map(move |y| (x, y)));
                    self.in_frame.extend(cells.map(|at| (at, self.frames.len())));
                    let name = self.spell(left + 1..right, top + 1).trim().into();
                    self.frames.push(Frame { left, right, top, name, is_final });
                }
            }
        }
    }

    fn find_labels(&mut self) {
        let mut text = BTreeSet::new();
        for &(x, y) in self.cells.keys().filter(|at| !self.in_frame.contains_key(at)) {
            if self.is_ascii && self.at((x, y)) == '[' && !text.contains(&(x, y)) {
                let closes = |&x: &i32| {
                    let is_rule_arrow = self.at((x + 2, y)) == '>' && !self.in_frame.contains_key(&(x + 3, y));
                    self.at((x, y)) == ']' && " -.'".contains(self.at((x + 1, y))) && !is_rule_arrow
                };
                text.extend((x..=(x + 2..x + 200).find(closes).expect("a closing bracket")).map(|x| (x, y)));
            } else if !self.is((x, y), "─│╭╮╰╯▶◀", "-|.'<>") {
                text.insert((x, y));
                // One blank does not part two words.
                if self.at((x - 1, y)) == ' ' && text.contains(&(x - 2, y)) {
                    text.insert((x - 1, y));
                }
            }
        }
        while let Some(first) = text.pop_first() {
            let (label, mut open) = (self.in_label.len(), vec![first]);
            while let Some(at) = open.pop() {
                self.in_label.insert(at, label);
                open.extend(around(at).filter(|near| text.remove(near)));
            }
        }
    }

    /// The frame, the cell of its border, and the heading.
    fn exits(&self) -> Vec<(usize, At, At)> {
        let mut exits = Vec::new();
        for (index, frame) in self.frames.iter().enumerate() {
            let levels = (frame.left + 1..frame.right).flat_map(|x| [((x, frame.top), UP), ((x, frame.top + 2), DOWN)]);
            exits.extend(levels.filter(|&(at, _)| self.is(at, "┴┬╧╤", "|")).map(|(at, out)| (index, at, out)));
            for y in frame.top..frame.top + 3 {
                for (at, out) in [((frame.left, y), LEFT), ((frame.right, y), RIGHT)] {
                    let leaves = self.is(step(at, out), "─", "-");
                    assert!(
                        self.is_ascii || self.is(at, "├┤╟╢", "") == (leaves && y == frame.top + 1),
                        "joint at {at:?}"
                    );
                    exits.extend(leaves.then_some((index, at, out)));
                }
            }
        }
        exits
    }

    /// The frame at whose arrowhead the line ends.
    fn follow(&mut self, edge: usize, mut at: At, mut heading: At) -> usize {
        loop {
            at = step(at, heading);
            let is_level = heading.1 == 0;
            if let Some(&frame) = self.in_frame.get(&at) {
                assert!(
                    heading == DOWN && self.is(at, "▼", "v") || heading == UP && self.is(at, "▲", "^"),
                    "at {at:?}"
                );
                assert!(self.visited.insert(at, (edge, false)).is_none(), "two lines end at {at:?}");
                return frame;
            }
            let is_text = self.in_label.contains_key(&at);
            if !is_text && is_level && self.is(at, "│", "|") {
                assert!([LEFT, RIGHT].iter().all(|&side| self.is(step(at, side), "─", "-")), "a join at {at:?}");
                continue;
            }
            assert!(self.visited.insert(at, (edge, is_level)).is_none(), "two lines share {at:?}");
            if is_text || is_level && self.is(at, "─", "-") || !is_level && self.is(at, "│", "|") {
                continue;
            }
            if heading == RIGHT && self.is(at, "▶", ">") || heading == LEFT && self.is(at, "◀", "<") {
                return *self.in_frame.get(&step(at, heading)).expect("a box at the arrowhead");
            }
            assert!(self.is(at, "╭╮╰╯", ".'"), "a line breaks off at {at:?}");
            let upright = if self.is(at, "╭╮", ".") { DOWN } else { UP };
            let sides: Vec<At> = [LEFT, RIGHT].into_iter().filter(|&side| self.at(step(at, side)) != ' ').collect();
            let [side] = sides[..] else { panic!("the corner at {at:?} has not one way to go") };
            assert!(self.is(at, if side == RIGHT { "╭╰" } else { "╮╯" }, ".'"), "the corner at {at:?} faces away");
            let (comes, goes) = if is_level { (side, upright) } else { (upright, side) };
            assert_eq!(step(comes, heading), (0, 0), "the corner at {at:?} is entered from behind");
            heading = goes;
        }
    }

    /// By edge. A label belongs to the line that runs through it, or else to the loop that it touches.
    /// Apart from the row in which a line is broken for it, it touches no other line.
    fn labels(&self, ends: &[(usize, usize)]) -> BTreeMap<usize, Vec<String>> {
        let mut blocks: BTreeMap<usize, BTreeMap<i32, Vec<i32>>> = BTreeMap::new();
        self.in_label
            .iter()
            .for_each(|(&(x, y), &label)| blocks.entry(label).or_default().entry(y).or_default().push(x));
        let mut labels = BTreeMap::new();
        for rows in blocks.values() {
            let (mut owners, mut is_on_line) = (BTreeSet::new(), false);
            for (&y, columns) in rows {
                let through: Vec<_> = columns.iter().filter_map(|&x| self.visited.get(&(x, y))).collect();
                is_on_line |= !through.is_empty();
                owners.extend(through.iter().map(|line| line.0));
                if !through.iter().any(|line| line.1) {
                    let near =
                        columns.iter().flat_map(|&x| around((x, y))).filter(|at| !self.in_frame.contains_key(at));
                    owners.extend(near.filter_map(|at| Some(self.visited.get(&at)?.0)));
                }
            }
            let line = |(&y, columns): (&i32, &Vec<i32>)| {
                let line = self.spell(columns.iter().copied(), y);
                if self.is_ascii && line.starts_with('[') { line[1..line.len() - 1].into() } else { line }
            };
            let lines: Vec<String> = rows.iter().map(line).collect();
            assert_eq!(owners.len(), 1, "{lines:?} has not one edge");
            let edge = owners.pop_first().unwrap();
            assert!(is_on_line || ends[edge].0 == ends[edge].1, "{lines:?} is on no line");
            assert!(labels.insert(edge, lines).is_none(), "an edge has two labels");
        }
        labels
    }

    /// All that is still unexplained must be start arrows.
    fn starts(&self) -> BTreeSet<usize> {
        let (mut starts, mut arrows) = (BTreeSet::new(), BTreeSet::new());
        for (index, frame) in self.frames.iter().enumerate() {
            let (x, y) = (frame.left, frame.top + 1);
            if [" ──▶", " -->"].contains(&&*self.spell(x - 4..x, y)) {
                starts.insert(index);
                arrows.extend((x - 3..x).map(|x| (x, y)));
            }
        }
        for at in self.cells.keys().filter(|at| !self.visited.contains_key(at)) {
            match self.in_frame.get(at) {
                Some(&frame) => {
                    assert!(at.1 == self.frames[frame].top + 1 || !self.is(*at, "▼▲", "v^"), "stray {at:?}")
                }
                None => assert!(arrows.contains(at) || self.in_label.contains_key(at), "a stray stroke at {at:?}"),
            }
        }
        assert!(
            !arrows.iter().flat_map(|&at| around(at)).any(|at| self.in_label.contains_key(&at)),
            "a labelled start"
        );
        starts
    }
}
