# Converted from FloorPlan307 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.81, -2.71], [1.6, -2.71], [1.6, 2.02], [-1.81, 2.02]]
  height: 2.60
  windows:
    - {from: [1.6, -2.1], to: [1.6, -1.05], sill: 0.90, height: 1.20}
furniture:
  - {id: bed, category: bed, size: [1.38, 2.42, 0.9], position: [0.28, 1.34], rotation: 90}
  - {id: desk_1, category: desk, size: [0.84, 0.54, 0.81], position: [0.25, -2.36], rotation: 0}
  - {id: desk_2, category: desk, size: [1.62, 0.56, 1.59], position: [-0.97, -2.35], rotation: 0}
  - {id: bookshelf, category: bookshelf, size: [0.9, 0.24, 1.16], position: [-1.61, -0.9], rotation: 270}
  - {id: side_table, category: side_table, size: [0.83, 0.24, 0.93], position: [1.48, -1.48], rotation: 90}
  - {id: chair_1, category: chair, size: [0.48, 0.45, 0.95], position: [0.21, -2.21], rotation: 172}
  - {id: chair_2, category: chair, size: [0.48, 0.45, 0.95], position: [-0.63, -2.2], rotation: 189}
  - {id: tv, category: tv, size: [0.81, 0.2, 0.57], position: [-1.63, -0.91], rotation: 270, elevation: 1.16, support: bookshelf}
  - {id: table_lamp, category: table_lamp, size: [0.26, 0.19, 0.46], position: [0.05, -2.48], rotation: 0, elevation: 0.81, support: desk_1}
