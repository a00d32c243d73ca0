// The Activity view.
