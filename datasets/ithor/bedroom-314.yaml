# Converted from FloorPlan314 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-0.81, -1.7], [2.45, -1.7], [2.45, 2.75], [-0.81, 2.75]]
  height: 2.60
  windows:
    - {from: [0, -1.7], to: [1.4, -1.7], sill: 0.90, height: 1.10}
furniture:
  - {id: bed, category: bed, size: [1.4, 2.41, 0.74], position: [0.01, 1.52], rotation: 180}
  - {id: desk, category: desk, size: [1.72, 0.76, 0.92], position: [-0.39, -0.82], rotation: 270}
  - {id: side_table, category: side_table, size: [1.07, 0.38, 0.83], position: [2.21, -0.49], rotation: 90}
  - {id: chair, category: chair, size: [0.61, 0.69, 0.98], position: [0.18, -1.21], rotation: 98}
  - {id: table_lamp, category: table_lamp, size: [0.18, 0.14, 0.33], position: [-0.67, -0.06], rotation: 270, elevation: 0.92, support: desk}
