# Converted from FloorPlan319 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.45, -2.2], [2.84, -2.2], [2.84, 2.13], [-1.45, 2.13]]
  height: 2.60
  windows:
    - {from: [-1.45, -1.05], to: [-1.45, -0.04], sill: 0.83, height: 1.37}
    - {from: [0.04, -2.2], to: [1.06, -2.2], sill: 0.83, height: 1.37}
furniture:
  - {id: bed, category: bed, size: [1.66, 2.24, 0.83], position: [-0.21, 0.95], rotation: 180}
  - {id: dresser, category: dresser, size: [1.52, 0.49, 0.82], position: [2.56, 0.25], rotation: 90}
  - {id: bookshelf, category: bookshelf, size: [1.1, 0.24, 1], position: [-0.55, -1.76], rotation: 0}
  - {id: plant, category: plant, size: [0.33, 0.31, 0.52], position: [-0.82, -1.73], rotation: 0, elevation: 0.96, support: bookshelf}
  - {id: table_lamp, category: table_lamp, size: [0.32, 0.36, 0.54], position: [2.68, 0.88], rotation: 0, elevation: 0.82, support: dresser}
