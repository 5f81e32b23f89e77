//! What the drop-in headers call.
