# Converted from FloorPlan301 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.46, -1.48], [2.97, -1.48], [2.97, 1.9], [-1.46, 1.9]]
  height: 2.60
  windows:
    - {from: [-0.5, -1.48], to: [0.7, -1.48], sill: 0.75, height: 1.65}
furniture:
  - {id: bed, category: bed, size: [1.47, 2.07, 0.91], position: [-0.64, 0.85], rotation: 180}
  - {id: dresser, category: dresser, size: [0.77, 0.29, 1.23], position: [-1.32, -0.74], rotation: 270}
  - {id: desk, category: desk, size: [1.52, 0.42, 1.73], position: [2.21, -1.27], rotation: 0}
  - {id: chair, category: chair, size: [0.45, 0.54, 1.04], position: [2.43, -0.99], rotation: 171}
  - {id: table_lamp, category: table_lamp, size: [0.18, 0.14, 0.33], position: [-1.32, -0.99], rotation: 270, elevation: 1.24, support: dresser}
