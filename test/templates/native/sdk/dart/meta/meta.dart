// The annotations that Flutter and Rive put on what generated code uses. The analyzer knows them by name.
library meta;

class _Annotation {
  const _Annotation();
}

const immutable = _Annotation();
const mustCallSuper = _Annotation();
const protected = _Annotation();
