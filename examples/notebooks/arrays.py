# %% [markdown]
# # Arrays in, arrays out
# Each `# %%` starts a cell in Jupyter (with Jupytext), VS Code or Spyder. Nothing here names a file.

# %%
import numpy as np
import pandas as pd

import urban_growth

layers = urban_growth.demo(output_folder=True)["output_folder"]  # a synthetic region, as Rasters and GeoDataFrames
start = layers["urban_2020"]

# %% Any array becomes a layer once it has a place on the map.
hills = np.asarray(layers["dem"]) > np.percentile(layers["dem"], 70)
protected = urban_growth.Raster(hills, transform=start.transform, crs=start.crs, name="hills")

# %% A DataFrame serves as a table, and True asks for an output in memory.
demand = pd.DataFrame({"year": [2030, 2040], "new_area_km2": [4, 6]})
done = urban_growth.sleuth(
    urban=start, roads=layers["roads"], excluded=[protected, layers["parks"]], demand=demand, runs=20, probability=True
)
chance = done["probability"].masked()
print(f"{done['built_km2']:.0f} km² are built, and the chance on the hills is at most {chance[hills].max():.0f}.")

# %% One tool's output is the next one's input.
table = urban_growth.zones(zones=layers["districts"], probability=done["probability"], table=True)["table"]
print(table[["zone", "new_km2"]])
