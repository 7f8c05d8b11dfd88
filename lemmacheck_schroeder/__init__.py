"""The plug-in for Flanagan and Silimbani's paper, whose definitions are in `schroeder`.

Those are words of lemmacheck, so lemmacheck loads each part itself: `circuits` always, `rules` with
the reader of proofs, and `facts` with the library.
"""
