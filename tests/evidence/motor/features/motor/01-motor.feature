Feature: The premium

  @clause.motor/1
  Rule: The territory sets the premium
    It is in territories-2026.csv.

  @clause.motor/2
  Rule: Age and experience change it
    | Age \ Experience | 0 to 2 | 3 or more |
    | under 25         | 1.8    | 1.6       |
    | 25 or more       | 1.4    | 0.9       |

  @clause.motor/3
  Rule: So does the class
    The class factors apply.
