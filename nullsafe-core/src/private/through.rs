//! Types that both checking and merging compute with.

/// Goes through one container of kind `Kind`, then does `Inner` to what it holds.
#[derive(Clone, Copy, Default)]
pub struct Through<Kind, Inner>(pub Kind, pub Inner);

/// A yes or no that a bound can ask for, as in `S: Strategy<T, Moves = No>`.
pub trait Answer: Copy + Default {
    const YES: bool;
    type Or<Other: Answer>: Answer;
}

#[derive(Clone, Copy, Default)]
pub struct Yes;

#[derive(Clone, Copy, Default)]
pub struct No;

impl Answer for Yes {
    const YES: bool = true;
    type Or<Other: Answer> = Yes;
}

impl Answer for No {
    const YES: bool = false;
    type Or<Other: Answer> = Other;
}
