import sys

if __name__ == "__main__":
    # `python -m` puts the current folder first on the path, and what lies there is not to be run.
    if not sys.flags.safe_path:
        del sys.path[0]
    from tariffbook.cli import main

    raise SystemExit(main())
