- asks:
    en: How far can a price move in one day? | Is there a maximum daily move?
    fr: >-
      De combien un cours peut-il varier en un jour? | Y a-t-il une variation quotidienne maximale?
  words:
    en: maximum variation | daily limit | limit up | limit down | maximum fluctuation
    fr: variation maximale | limite quotidienne | fluctuation maximale
