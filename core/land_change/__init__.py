"""Change among all the classes of land cover: how much of each transition, where, and how well that is foretold."""
