//! The laws of two coordinates, listed once for Rust, C and lookup by name.

/// Calls `$each!` with the whole list. An entry names the `Pair` variant, the law (also the
/// function that checks its parameters), its fill and its parameters.
macro_rules! pairs {
    ($each:ident) => {
        $each! {
            /// A point `(x, y)` of two independent normals, with `sigma_x, sigma_y >= 0`.
            BivariateNormal bivariate_normal bivariate_normal_fill(mu_x, sigma_x, mu_y, sigma_y);
            /// A point `(x, y)`, uniform inside the ellipse that touches the four sides of a box.
            BivariateUniform bivariate_uniform bivariate_uniform_fill(x_min, x_max, y_min, y_max);
            /// A point `(r, theta)` in polar coordinates, uniform by area over a sector of a ring,
            /// for `0 <= r_min <= r_max`.
            CircularUniform circular_uniform circular_uniform_fill(r_min, r_max, theta_min, theta_max);
            /// A normal point `(x, y)` with correlation `-1 <= r <= 1`.
            CorrNormal corr_normal corr_normal_fill(r, mu_x, sigma_x, mu_y, sigma_y);
            /// A point `(x, y)`, uniform inside the ellipse that touches the four sides of a box
            /// and is tilted to give the correlation `-1 <= r <= 1`.
            CorrUniform corr_uniform corr_uniform_fill(r, x_min, x_max, y_min, y_max);
            /// A direction `(theta, phi)`, uniform by area over a patch of the sphere: the polar
            /// angle `theta` is within `[0, pi]`, and `phi` is the azimuth.
            Spherical spherical spherical_fill(theta_min, theta_max, phi_min, phi_max);
        }
    };
}
pub(crate) use pairs;
