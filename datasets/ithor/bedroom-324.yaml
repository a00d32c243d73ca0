# Converted from FloorPlan324 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.87, -2.74], [1.97, -2.74], [1.97, -0.95], [3.55, -0.95], [3.55, 1.3], [-1.87, 1.3]]
  height: 2.60
  windows:
    - {from: [-0.94, -2.74], to: [-0.04, -2.74], sill: 0.85, height: 1.30}
    - {from: [0.56, -2.74], to: [1.46, -2.74], sill: 0.85, height: 1.30}
furniture:
  - {id: bed, category: bed, size: [1.76, 2.07, 1.19], position: [-0.84, -0.36], rotation: 270}
  - {id: dresser, category: dresser, size: [1.52, 0.49, 0.82], position: [1.64, -1.84], rotation: 90}
  - {id: bookshelf, category: bookshelf, size: [0.69, 0.15, 0.66], position: [0.25, -2.52], rotation: 0}
  - {id: table_lamp, category: table_lamp, size: [0.24, 0.24, 0.41], position: [1.74, -1.4], rotation: 1, elevation: 0.82, support: dresser}
