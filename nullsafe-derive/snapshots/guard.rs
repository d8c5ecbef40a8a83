#[guard]
fn greet(
    #[guard(required, message = "who?")]
    name: Option<&str>,
    #[guard(default = "Hello")]
    word: Option<&str>,
) -> Result<String, Fault> {
    Ok(format!("{word}, {name}"))
}
fn greet(name: Option<&str>, word: Option<&str>) -> Result<String, Fault> {
    use ::nullsafe::__private as __ns;
    let name = match name {
        __ns::Some(__value) => __value,
        __ns::None => {
            return __ns::guard::FromFault::from_fault(
                __ns::FaultsAreEnabled::absent(
                    __ns::Step::Name("name"),
                    &__ns::Wording {
                        message: __ns::Some("who?"),
                        code: __ns::None,
                    },
                ),
            );
        }
    };
    let word = match word {
        __ns::Some(__value) => __value,
        __ns::None => __ns::Into::into("Hello"),
    };
    match () {
        () => Ok(format!("{word}, {name}")),
    }
}
