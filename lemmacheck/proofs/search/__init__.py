"""Finding proofs. Nothing here is trusted: the kernel checks whatever is found."""
