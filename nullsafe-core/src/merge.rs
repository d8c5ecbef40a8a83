/// Lays one partial value over another. Derive it, or implement it for a rule of your own.
///
/// ```
/// use nullsafe::Merge;
///
/// /// The higher of two limits wins.
/// struct Limit(u32);
///
/// impl Merge for Limit {
///     fn merge(&mut self, upper: Self) {
///         self.0 = self.0.max(upper.0);
///     }
/// }
///
/// #[derive(Merge)]
/// struct Plan {
///     name: Option<&'static str>,
///     seats: Limit,
/// }
///
/// let mut plan = Plan { name: Some("team"), seats: Limit(10) };
/// plan.merge(Plan { name: None, seats: Limit(5) });
/// assert_eq!((plan.name, plan.seats.0), (Some("team"), 10));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `Merge`",
    note = "add `#[derive(Merge)]` to it"
)]
pub trait Merge: Sized {
    /// Lays `upper` over `self`: what `upper` has wins, and `None` never overwrites.
    fn merge(&mut self, upper: Self);

    /// Lays `self` over `lower`, and stores the result in `self`.
    #[inline]
    fn or_else_from(&mut self, lower: Self) {
        let upper = core::mem::replace(self, lower);
        self.merge(upper);
    }
}
