use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Modifier, Style};

use super::*;

const CTRL: KeyModifiers = KeyModifiers::CONTROL;
const SHIFT: KeyModifiers = KeyModifiers::SHIFT;
const NONE: KeyModifiers = KeyModifiers::NONE;

fn press(editor: &mut Editor, modifiers: KeyModifiers, code: KeyCode) -> bool {
    editor.key(KeyEvent::new(code, modifiers))
}

fn type_in(editor: &mut Editor, text: &str) {
    for c in text.chars() {
        assert!(press(editor, NONE, if c == '\n' { KeyCode::Enter } else { KeyCode::Char(c) }));
    }
}

fn draw(editor: &Editor, width: u16, height: u16, decorations: Decorations) -> (Buffer, Option<Position>) {
    let mut buf = Buffer::empty(Rect::new(0, 0, width, height));
    let cursor = editor.render(buf.area, &mut buf, &Decorations { focused: true, ..decorations });
    (buf, cursor)
}

fn rows(editor: &Editor, width: u16, height: u16) -> (Vec<String>, Option<(u16, u16)>) {
    let (buf, cursor) = draw(editor, width, height, Decorations::default());
    let row = |y| (0..width).map(|x| buf[(x, y)].symbol()).collect::<String>().trim_end().to_owned();
    ((0..height).map(row).collect(), cursor.map(Into::into))
}

#[test]
fn undo_takes_back_a_word_at_a_time() {
    let mut editor = Editor::new("");
    type_in(&mut editor, "start: q0\nfinal");
    for expected in ["start: q0\n", "start: ", ""] {
        assert!(editor.undo());
        assert_eq!((editor.text(), editor.cursor_offset()), (expected, expected.len()));
    }
    assert!(!editor.undo());
    assert!(editor.redo());
    type_in(&mut editor, "p");
    assert!(!editor.redo());
    assert!(editor.replace("") && !editor.replace("") && editor.undo());
    assert_eq!((editor.text(), editor.cursor_offset()), ("start: p", 8));
}

#[test]
fn a_selection_is_copied_cut_and_typed_over() {
    let mut editor = Editor::new("εa\nb");
    press(&mut editor, SHIFT, KeyCode::Down);
    assert!(!press(&mut editor, CTRL, KeyCode::Char('c')));
    press(&mut editor, CTRL, KeyCode::End);
    assert!(!press(&mut editor, CTRL, KeyCode::Char('x')));
    assert!(press(&mut editor, CTRL, KeyCode::Char('v')));
    assert_eq!(editor.text(), "εa\nbεa\n");
    editor.select_all();
    assert!(press(&mut editor, CTRL, KeyCode::Char('x')));
    assert_eq!(editor.text(), "");
    editor.undo();
    editor.select_all();
    type_in(&mut editor, "xy");
    assert_eq!(editor.text(), "xy");
}

#[test]
fn odd_terminals_and_keyboards_type_what_was_meant() {
    let mut editor = Editor::new("");
    type_in(&mut editor, "  ab");
    for (modifiers, c) in [(CTRL, 'h'), (CTRL, 'j'), (CTRL | KeyModifiers::ALT, '{'), (SHIFT, 'Q')] {
        assert!(press(&mut editor, modifiers, KeyCode::Char(c)));
    }
    for (modifiers, c) in [(CTRL, 'u'), (KeyModifiers::ALT, 'x'), (NONE, '\u{9b}')] {
        assert!(!press(&mut editor, modifiers, KeyCode::Char(c)));
    }
    assert!(editor.paste("1\r2\r\n3\x1b\x07\n"));
    assert_eq!(editor.text(), "  a\n{Q1\n2\n3\n");
}

#[test]
fn vertical_moves_remember_the_column() {
    let mut editor = Editor::new("abcd\n\nabcd");
    editor.jump_to(3);
    press(&mut editor, NONE, KeyCode::Down);
    press(&mut editor, NONE, KeyCode::Down);
    assert_eq!(editor.cursor_offset(), 9);
}

#[test]
fn wide_and_hidden_characters_keep_their_cells() {
    let mut editor = Editor::new("a\tb\x1b\u{202e}\n語x");
    press(&mut editor, CTRL, KeyCode::End);
    assert_eq!(rows(&editor, 20, 2), (vec!["  1 a   b��".into(), "  2 語 x".into()], Some((7, 1))));
    assert_eq!(editor.text(), "a\tb\x1b\u{202e}\n語x");
}

#[test]
fn long_lines_scroll_and_show_that_they_go_on() {
    let mut editor = Editor::new("0123456789");
    assert_eq!(rows(&editor, 10, 1), (vec!["  1 01234›".into()], Some((4, 0))));
    press(&mut editor, NONE, KeyCode::End);
    assert_eq!(rows(&editor, 10, 1), (vec!["  1‹789".into()], Some((7, 0))));
}

#[test]
fn revealing_scrolls_without_moving_the_cursor() {
    let mut editor = Editor::new("a\nb\nc\nd\ne\nf");
    editor.reveal(10);
    assert_eq!(rows(&editor, 9, 2), (vec!["  5 e".into(), "  6 f".into()], None));
    type_in(&mut editor, "x");
    assert_eq!(rows(&editor, 9, 2), (vec!["  1 xa".into(), "  2 b".into()], Some((5, 0))));
}

#[test]
fn decorations_land_on_their_cells() {
    let editor = Editor::new("a\nεb");
    let underlined = Style::new().add_modifier(Modifier::UNDERLINED);
    let decorations = Decorations {
        styled: vec![(Span { start: 4, end: 5 }, underlined), (Span { start: 1, end: 1 }, underlined)],
        marks: ['!', '▶'].map(|symbol| Mark { offset: 4, symbol, style: Style::new() }).into(),
        highlight: Some(&|line| vec![(Span { start: 0, end: line.len() }, Style::new().fg(Color::Blue))]),
        ..Decorations::default()
    };
    let (buf, _) = draw(&editor, 8, 2, decorations);
    let cells = buf.area.positions().filter(|&at| buf[at].modifier == Modifier::UNDERLINED);
    assert_eq!(cells.map(Into::into).collect::<Vec<(u16, u16)>>(), [(5, 0), (5, 1)]);
    assert_eq!((buf[(0, 0)].symbol(), buf[(0, 1)].symbol(), buf[(5, 1)].fg), (" ", "▶", Color::Blue));
}

#[test]
fn positions_beyond_sixteen_bits_work() {
    for piece in ["a\n", "ab"] {
        let text = piece.repeat(70_000);
        let mut editor = Editor::new(&text);
        editor.jump_to(text.len() - 2);
        type_in(&mut editor, "!");
        let (rows, cursor) = rows(&editor, 20, 3);
        let (x, y) = cursor.unwrap();
        assert_eq!(rows[usize::from(y)].chars().nth(usize::from(x) - 1), Some('!'));
        assert!(editor.undo());
        assert_eq!(editor.cursor_offset(), text.len() - 2);
        editor.select_all();
        press(&mut editor, NONE, KeyCode::Delete);
        assert_eq!(editor.text(), "");
    }
}

/// The oracle is a string: whatever the moves did, typing and deleting act at the offsets that the editor reports.
#[test]
fn random_keys_edit_at_the_cursor_and_undo_to_the_start() {
    use KeyCode::{Backspace, Char, Delete, Down, End, Home, Left, PageDown, PageUp, Right, Up};
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..200 {
        let start = "q0, ε\t-> 語\n\n\u{301}e\u{301}\n\x1b";
        let mut editor = Editor::new(start);
        for _ in 0..40 {
            let mut expected = editor.text().to_owned();
            let cursor = editor.cursor_offset();
            let selected = editor.selection().map(|span| span.start..span.end);
            match rng.u8(..8) {
                0 => {
                    let c = rng.choice(['a', ' ', '語', '\u{301}']).unwrap();
                    press(&mut editor, NONE, Char(c));
                    expected.replace_range(selected.unwrap_or(cursor..cursor), &c.to_string());
                }
                1 => {
                    press(&mut editor, NONE, Backspace);
                    let before = expected[..cursor].chars().next_back().map_or(0, char::len_utf8);
                    expected.replace_range(selected.unwrap_or(cursor - before..cursor), "");
                }
                2 => {
                    press(&mut editor, NONE, Delete);
                    let after = expected[cursor..].chars().next().map_or(0, char::len_utf8);
                    expected.replace_range(selected.unwrap_or(cursor..cursor + after), "");
                }
                3 => editor.jump_to(rng.usize(..40)),
                _ => {
                    let code = rng.choice([Left, Right, Up, Down, Home, End, PageUp, PageDown]).unwrap();
                    press(&mut editor, rng.choice([NONE, SHIFT, CTRL, CTRL | SHIFT]).unwrap(), code);
                }
            }
            assert_eq!(editor.text(), expected);
            let (width, height) = (rng.u16(..12), rng.u16(..4));
            let (rows, cursor) = rows(&editor, width, height);
            assert_eq!(cursor.is_some(), width > 4 && height > 0);
            assert!(!rows.concat().contains(char::is_control));
        }
        let end = editor.text().to_owned();
        while editor.undo() {}
        assert_eq!(editor.text(), start);
        while editor.redo() {}
        assert_eq!(editor.text(), end);
    }
}
