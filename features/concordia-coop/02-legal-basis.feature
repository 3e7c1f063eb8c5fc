Feature: The terms behind the programme (§ 2)
  The programme rests on three sets of general terms (OWU) and one statute. None of them is part of
  this specification, so a claim gives only the most that the programme itself allows.

  Background:
    Given the concordia-coop tariff
    And 10 insured employees
    And these vehicles:
      | value  | age | casco | motor liability | assistance | accident |
      | 40 000 | 4   | yes   | yes             | yes        | yes      |

  @clause.concordia-coop/2.1.1 @informative
  Rule: Property and liability rest on the terms Concordia Firma
    The general terms Concordia Firma, approved by the board of Concordia Polska TUW on 6 August
    2015, are the basis of these covers: fire and other chance events (OG); burglary, robbery and
    vandalism (KR); glass (OG30); liability (OC); electronics (EEI); machinery breakdown (OG16); and
    domestic transit (CARGO).

    Informative: It names another document, and sets no price, limit or condition of its own.

  @clause.concordia-coop/2.1.2 @informative
  Rule: Vehicle covers rest on the terms Concordia Auto
    The general terms Concordia Auto, in force from 1 January 2016, are the basis of casco (ACK,
    their chapter II), assistance (ASK, chapter III), and accidents to drivers and passengers (NWK,
    chapter IV).

    Informative: It names another document, and sets no price, limit or condition of its own.

  @clause.concordia-coop/2.1.3
  Rule: Motor liability is left to the statute
    Motor liability cover (OCK) rests on the Act of 22 May 2003 on compulsory insurance, the
    Insurance Guarantee Fund and the Polish Motor Insurers' Bureau.

    Scenario: The liability sum of the programme does not limit a motor claim
      Given a claim under the motor liability cover
      And the claim is for vehicle 1
      And a loss of 250 000 PLN
      When the claim is assessed
      Then the most payable is 250 000.00 PLN
      And the limit of the cover is none
      And a note mentions "Act on compulsory insurance"

  @clause.concordia-coop/2.1.4 @informative
  Rule: Staff accident cover rests on the general accident terms
    The general terms for group and individual accident insurance, approved by Concordia's board on
    24 February 2016, are the basis of staff accident cover (NNW), subject to the programme's
    special provisions. Only two of their clauses apply: clause 1, death by accident, and clause 12,
    lasting impairment of health by accident.

    Informative: It names another document. The two risks are stated again, and applied, in § 3 K
    ust. 5.

  @clause.concordia-coop/2.2
  Rule: What the programme does not settle is left to the general terms
    In every matter that the programme does not regulate, the relevant general terms apply.

    Scenario: A property claim is only a ceiling
      Given a claim under the machinery cover
      And a loss of 8 000 PLN
      When the claim is assessed
      Then a note mentions "This is a ceiling. The general terms Concordia Firma"

    Scenario: The programme sets no casco limit, but a loss above the vehicle's value is pointed out
      Given a claim under the casco cover
      And the claim is for vehicle 1
      And a loss of 40 000.01 PLN
      When the claim is assessed
      Then the most payable is 40 000.01 PLN
      And a note mentions "Concordia Auto"
      And a note mentions "than the vehicle was declared to be worth"

    Scenario: A loss of just that value is within it
      Given a claim under the casco cover
      And the claim is for vehicle 1
      And a loss of 40 000 PLN
      When the claim is assessed
      Then clause 2.2 says "within the declared value of 40 000 PLN"

    Scenario: The share of an accident sum that an injury earns is not invented
      Given a claim under the staff accident cover
      And these people were injured:
        | harm       |
        | impairment |
      When the claim is assessed
      Then a note mentions "the share of the sum that an injury earns"

  @clause.concordia-coop/3 @informative
  Rule: The special conditions of § 3 apply to every contract
    Contracts made under the programme have the special conditions of sections A to K.

    Informative: It only introduces the sections that follow.
