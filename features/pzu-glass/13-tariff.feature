Feature: The premium tariff

  Background:
    Given the pzu-glass tariff

  @clause.pzu-glass/tariff.1 @informative
  Rule: The tariff serves the general terms
    The tariff is Annex 2 to the notice of 30 November 1985 (item 290). It applies to a contract
    concluded under the general terms for insuring panes and other glass against breakage.

    Informative: Every case here is such a contract.

  @clause.pzu-glass/tariff.2.1
  Rule: The annual premium is a percentage of the sum insured
    The annual premium (składka roczna) is worked out from the sum insured, set as the general
    terms require, at the tariff's rates, which are percentages.

    Scenario: A shop with a window and a neon sign
      2 250 + 777.735 = 3 027.735.

      Given a private policyholder
      And these sums insured:
        | commercial glazing | 50 000 |
        | neon tubes         | 12 345 |
      When the premium is quoted
      Then the rated lines are:
        | category   | sum    | rate | annual premium |
        | commercial | 50 000 | 4.5% | 2 250          |
        | neon       | 12 345 | 6.3% | 777.735        |
      And the premium is 3 028 PLZ
      And clause tariff.2.1 says "złoty before 1995"

  @clause.pzu-glass/tariff.2.2
  Rule: The total is in whole złoty, and at least 100
    The total premium is set in whole złoty. The lowest premium for one policy (składka minimalna)
    is 100 złoty.

    Scenario Outline: Stone cladding at 1% is rounded, then raised to the minimum
      Given a socialised policyholder
      And these sums insured:
        | stone cladding | <sum> |
      When the premium is quoted
      Then the premium is <premium> PLZ

      Examples:
        | sum    | premium |
        | 1      | 100     |
        | 9 900  | 100     |
        | 10 000 | 100     |
        | 10 049 | 100     |
        | 10 050 | 101     |
        | 10 100 | 101     |

    Scenario: The minimum is for the policy, not for each line
      18 + 25 = 43.

      Given a socialised policyholder
      And these sums insured:
        | commercial glazing | 1 000 |
        | neon tubes         | 1 000 |
      When the premium is quoted
      Then the premium is 100 PLZ
      And clause tariff.2.2 says "Raised to the minimum of 100 PLZ"

  @clause.pzu-glass/tariff.3
  Rule: Nine positions, with a rate for each sector
    Each position has a rate (stawka taryfowa) for socialised units, and another for natural persons
    and private units:

    | Position   | Items insured                                                                                | Socialised | Private |
    | Position 1 | Glazing of greenhouses, hothouses and orangeries                                             | 1.8%       | 4.5%    |
    | Position 2 | Glazing of hotbeds                                                                           | 2.0%       | 5.0%    |
    | Position 3 | Glazing of residential buildings                                                             | 1.3%       | 3.3%    |
    | Position 4 | Glazing of buildings and premises for trade, services or production, and of public buildings | 1.8%       | 4.5%    |
    | Position 5 | Advertising glazing, signs and display cases outside the building or premises                | 4.0%       | 10.0%   |
    | Position 6 | Neon tubes                                                                                   | 2.5%       | 6.3%    |
    | Position 7 | Stone cladding                                                                               | 1.0%       | 2.5%    |
    | Position 8 | Other glass items that equip the building or premises                                        | 2.0%       | 5.0%    |
    | Position 9 | The cost of putting up scaffolding                                                           | 7.0%       | 17.5%   |

    Scenario Outline: A sum of 100 000 in each category and sector
      Given a <sector> policyholder
      And these sums insured:
        | <category> | 100 000 |
      When the premium is quoted
      Then the rated lines are:
        | position   | rate   |
        | <position> | <rate> |
      And the premium is <premium> PLZ

      Examples:
        | position | category                | sector     | rate  | premium |
        | 1        | greenhouse glazing      | socialised | 1.8%  | 1 800   |
        | 1        | greenhouse glazing      | private    | 4.5%  | 4 500   |
        | 2        | hotbed glazing          | socialised | 2.0%  | 2 000   |
        | 2        | hotbed glazing          | private    | 5.0%  | 5 000   |
        | 3        | residential glazing     | socialised | 1.3%  | 1 300   |
        | 3        | residential glazing     | private    | 3.3%  | 3 300   |
        | 4        | commercial glazing      | socialised | 1.8%  | 1 800   |
        | 4        | commercial glazing      | private    | 4.5%  | 4 500   |
        | 4        | public building glazing | socialised | 1.8%  | 1 800   |
        | 4        | public building glazing | private    | 4.5%  | 4 500   |
        | 5        | outdoor advertising     | socialised | 4.0%  | 4 000   |
        | 5        | outdoor advertising     | private    | 10.0% | 10 000  |
        | 6        | neon tubes              | socialised | 2.5%  | 2 500   |
        | 6        | neon tubes              | private    | 6.3%  | 6 300   |
        | 7        | stone cladding          | socialised | 1.0%  | 1 000   |
        | 7        | stone cladding          | private    | 2.5%  | 2 500   |
        | 8        | other glass             | socialised | 2.0%  | 2 000   |
        | 8        | other glass             | private    | 5.0%  | 5 000   |

    Scenario Outline: Scaffolding of 10 000 beside commercial glazing of 100 000
      Given a <sector> policyholder
      And commercial glazing insured for 100 000 PLZ
      And scaffolding insured for 10 000 PLZ
      When the premium is quoted
      Then clause tariff.3 says "Position 9, scaffolding: <rate> of 10 000 PLZ"
      And the premium is <premium> PLZ

      Examples:
        | sector     | rate  | premium |
        | socialised | 7%    | 2 500   |
        | private    | 17.5% | 6 250   |
