//! A variant step that does not fit is one error, at that step.

use nullsafe::nav;

enum Shape {
    Point,
    Circle(u8),
    Line(u8, u8),
    Square { side: u8 },
}

fn read(shape: Option<Shape>) {
    nav!(shape?.(Shape::Circl)?); //~ Circl
    nav!(shape?.(Shape::)); //~ no variant, Shape
    nav!(shape?.(Shape::Point)?); //~ tuple, Shape::Point
    nav!(shape?.(Shape::Line)?); //~ 1 field, 2 fields
    nav!(shape?.(Shape::Square)?); //~ tuple, Shape::Square
    nav!(shape.(Shape::Circle)?); //~ mismatched types
}

fn main() {}
