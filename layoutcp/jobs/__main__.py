"""What a `Worker` starts. Unlike multiprocessing, this never imports the user's script a second time."""

from layoutcp.jobs.child import serve

if __name__ == "__main__":
    serve()
