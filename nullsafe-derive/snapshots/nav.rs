fn written(pod: &Pod) -> Option<&str> {
    nav!(pod.spec ? .containers.first() ? .image)
}
fn expanded(pod: &Pod) -> Option<&str> {
    {
        use nullsafe::__private::nav::{self as __nav, Look as _, Reborrow as _};
        match &pod.spec {
            __option => {
                match __nav::open(__option) {
                    __nav::Some(mut __step) => {
                        match &(*__step).containers.first() {
                            __option => {
                                match __nav::open(__option) {
                                    __nav::Some(mut __step) => {
                                        match __nav::End(__nav::Some(&(*__step).image))
                                            .look()
                                            .look()
                                            .get()
                                        {
                                            __nav::Some(__last) => {
                                                __nav::Some(__nav::viewer(__last).view(__last))
                                            }
                                            __nav::None => __nav::None,
                                        }
                                    }
                                    __nav::None => __nav::None,
                                }
                            }
                        }
                    }
                    __nav::None => __nav::None,
                }
            }
        }
    }
}
