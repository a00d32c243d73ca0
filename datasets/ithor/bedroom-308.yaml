# Converted from FloorPlan308 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-2.46, 0.23], [-0.98, 0.23], [-0.98, -1.95], [2.15, -1.95], [2.15, 2.86], [-2.46, 2.86]]
  height: 2.60
  windows:
    - {from: [0.19, -1.95], to: [1.01, -1.95], sill: 0.89, height: 1.30}
    - {from: [-0.8, -1.95], to: [0.01, -1.95], sill: 0.89, height: 1.30}
furniture:
  - {id: bed, category: bed, size: [1.79, 2.43, 0.9], position: [1.23, 1.62], rotation: 180}
  - {id: desk_1, category: desk, size: [1.39, 0.67, 0.86], position: [-0.64, -1.18], rotation: 270}
  - {id: desk_2, category: desk, size: [1.39, 0.69, 2.23], position: [-1.73, 0.57], rotation: 0}
  - {id: chair_1, category: chair, size: [0.42, 0.47, 0.88], position: [-0.11, -1.6], rotation: 45}
  - {id: chair_2, category: chair, size: [0.42, 0.51, 0.9], position: [-1.42, 0.82], rotation: 153}
