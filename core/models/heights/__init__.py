"""The automaton of building heights."""
