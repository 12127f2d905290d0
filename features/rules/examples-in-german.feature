# language: de
Funktionalität: Beispiele auf Deutsch
  A feature file in German writes its numbers the German way, whichever way the rule file does.

  Grundlage:
    Angenommen the rules:
      """
      input net
      total = net * 1.19
      """

  Regel: Ein Punkt trennt die Tausender, ein Komma die Cent

    Szenario: Tausend Euro
      Dann the rules give:
        | net     | total      |
        | 1.000 € | 1.190,00 € |
        | 2,00 €  | 2,38 €     |

    Szenario: Ein Punkt, der keine Tausender trennen kann
      Angenommen the input net is 2.00
      Dann the rule total gives 2.38
