"""One module a format. `recognises` only looks at the opening of a `Source`, and `read` uses it up."""
