class Recent:
    def __init__(self, most: int) -> None:
        if most == 0:
            raise ValueError("there must be room for a name")
        self._most = most
        self._names: list[str] = []

    def add(self, name: str) -> None:
        self.remove(name)
        self._names = [name, *self._names][: self._most]

    def remove(self, name: str) -> bool:
        is_there = name in self._names
        if is_there:
            self._names.remove(name)
        return is_there

    def __len__(self) -> int:
        return len(self._names)

    def get_oldest(self) -> str:
        return self._names[-1] if self._names else ""
