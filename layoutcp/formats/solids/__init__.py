"""A scene as triangle meshes, for every 3D format: z up, in metres."""
