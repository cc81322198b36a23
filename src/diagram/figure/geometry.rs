//! Points, boxes, ovals and curves. Lengths are TeX points, angles are degrees, and y grows upwards.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The unit vector.
    pub fn towards(angle: f64) -> Self {
        Self::new(angle.to_radians().cos(), angle.to_radians().sin())
    }

    pub fn angle(self) -> f64 {
        self.y.atan2(self.x).to_degrees()
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn distance_to(self, [from, to]: Segment) -> f64 {
        let along = to - from;
        let share = ((self - from).dot(along) / along.dot(along).max(f64::EPSILON)).clamp(0.0, 1.0);
        (from + along * share - self).length()
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

pub type Segment = [Point; 2];

/// Positive if the point lies to the left.
pub fn side_of([from, to]: Segment, point: Point) -> f64 {
    (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x)
}

/// An end that lies on the other segment counts as on its right, so two chains of segments cross once where they meet.
pub fn cross(one: Segment, other: Segment) -> bool {
    let parts = |line, [from, to]: Segment| (side_of(line, from) > 0.0) != (side_of(line, to) > 0.0);
    parts(one, other) && parts(other, one)
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub low: Point,
    pub high: Point,
}

impl Rect {
    pub fn around(centre: Point, half: Point) -> Self {
        Self { low: centre - half, high: centre + half }
    }

    pub fn holding(points: impl IntoIterator<Item = Point>) -> Self {
        let grown = |one: Self, other: Self| Self {
            low: Point::new(one.low.x.min(other.low.x), one.low.y.min(other.low.y)),
            high: Point::new(one.high.x.max(other.high.x), one.high.y.max(other.high.y)),
        };
        points.into_iter().map(|point| Self { low: point, high: point }).reduce(grown).unwrap_or_default()
    }

    pub fn size(&self) -> Point {
        self.high - self.low
    }

    pub fn grown(&self, by: f64) -> Self {
        Self { low: self.low - Point::new(by, by), high: self.high + Point::new(by, by) }
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.low.x < other.high.x && other.low.x < self.high.x && self.low.y < other.high.y && other.low.y < self.high.y
    }

    pub fn is_cut_by(&self, [from, to]: Segment) -> bool {
        let Self { low, high } = *self;
        let is_near = from.x.max(to.x) > low.x
            && from.x.min(to.x) < high.x
            && from.y.max(to.y) > low.y
            && from.y.min(to.y) < high.y;
        is_near && {
            let corners = [low, high, Point::new(low.x, high.y), Point::new(high.x, low.y)];
            let sides = corners.map(|corner| side_of([from, to], corner) > 0.0);
            sides.contains(&true) && sides.contains(&false)
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Oval {
    pub centre: Point,
    pub radii: Point,
}

impl Oval {
    pub fn is_circle(&self) -> bool {
        self.radii.x == self.radii.y
    }

    pub fn bounds(&self) -> Rect {
        Rect::around(self.centre, self.radii)
    }

    pub fn border(&self, angle: f64) -> Point {
        let direction = Point::towards(angle);
        self.centre + direction * (1.0 / self.relative(self.centre + direction, 0.0).length())
    }

    pub fn is_near(&self, [from, to]: Segment, margin: f64) -> bool {
        Point::default().distance_to([self.relative(from, margin), self.relative(to, margin)]) < 1.0
    }

    pub fn meets(&self, area: &Rect, margin: f64) -> bool {
        let Point { x, y } = self.centre;
        let nearest = Point::new(x.max(area.low.x).min(area.high.x), y.max(area.low.y).min(area.high.y));
        self.relative(nearest, margin).length() < 1.0
    }

    /// In coordinates that make the oval and its margin the unit circle.
    fn relative(&self, point: Point, margin: f64) -> Point {
        let offset = point - self.centre;
        Point::new(offset.x / (self.radii.x + margin), offset.y / (self.radii.y + margin))
    }
}

/// A cubic Bézier curve.
#[derive(Clone, Copy, Debug)]
pub struct Curve(pub [Point; 4]);

impl Curve {
    pub fn line(from: Point, to: Point) -> Self {
        let third = (to - from) * (1.0 / 3.0);
        Self([from, from + third, to - third, to])
    }

    pub fn at(&self, t: f64) -> Point {
        let ([a, b, c, d], s) = (self.0, 1.0 - t);
        a * (s * s * s) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * (t * t * t)
    }

    pub fn heading(&self, t: f64) -> f64 {
        let ([a, b, c, d], s) = (self.0, 1.0 - t);
        ((b - a) * (s * s) + (c - b) * (2.0 * s * t) + (d - c) * (t * t)).angle()
    }

    pub fn segments(&self, count: u8) -> Vec<Segment> {
        let point = |index| self.at(f64::from(index) / f64::from(count));
        (0..count).map(|index| [point(index), point(index + 1)]).collect()
    }
}
