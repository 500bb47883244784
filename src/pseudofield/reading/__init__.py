"""Text to numbers: one number as people spell it, and files of them."""
