"""Reading a layer for the part that it plays: urban land, roads, excluded land, terrain, drivers or zones."""
