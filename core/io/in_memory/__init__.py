"""Arrays and data frames as inputs and outputs. They pass through scratch files, so they are read as files are."""
