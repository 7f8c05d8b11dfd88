"""Descents of φ(p): read off from the path."""

from lemmacheck import claim, des, dyck_paths, peaks, phi


@claim(p=dyck_paths, min_n=1)
def descents_count_valleys(p):
    """For a path with no d step, φ(p) has one descent fewer than p has peaks."""
    return des(phi(p)) == peaks(p) - 1
