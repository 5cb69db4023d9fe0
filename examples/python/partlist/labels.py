from .parts import SPACES, parse_ref


def label(text: str) -> str:
    ref = parse_ref(text.strip(SPACES))
    return f"{ref.prefix} ?" if ref.number < 0 else f"{ref.prefix} {ref.number:03}"
