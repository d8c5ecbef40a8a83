fn written(pod: &Pod) -> Option<&str> {
    nav!(pod.spec ? .containers.first() ? .image)
}
fn expanded(pod: &Pod) -> Option<&str> {
    {
        use nullsafe::__private::nav::{self as __nav, AnyType as _, NotAnOption as _};
        match &pod.spec {
            __option => {
                match __nav::open(__option) {
                    __nav::Some(mut nav_without_mut) => {
                        match &(*nav_without_mut).containers.first() {
                            __option => {
                                match __nav::open(__option) {
                                    __nav::Some(mut nav_without_mut) => {
                                        match __nav::End(__nav::Some(&(*nav_without_mut).image))
                                            .look_inside()
                                            .look_inside()
                                            .get()
                                        {
                                            __nav::Some(__field) => {
                                                __nav::Some(__nav::probe(__field).view(__field))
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
