"""The parts behind `numbers.parse_number` and `lists.read_numbers`."""
