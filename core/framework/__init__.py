"""What a tool is: its declaration, its job, feedback, errors, and the staging of its outputs."""
