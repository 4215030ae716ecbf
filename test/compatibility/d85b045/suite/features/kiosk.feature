@needs:kiosk
Feature: Kiosk

  Scenario: The kiosk is laid out
    Then "code" is left of "clear" by at least 40 px
    And shape display is above code
    And "display" is wider than it is high
    When device orientation is portrait
    Then "display" is 520 px wide
    When the viewport is 500 by 400
    Then "display" is 400 to 440 px wide
    And the kiosk answers a command

  @needs:keyboard @needs:text
  Scenario: A card is read
    When "42" is typed into "code"
    And the key "Enter" is pressed
    Then "display" has the text "Card 42"
    When "clear" is tapped
    Then "display" contains the text "Clear"

  @wrong
  Scenario: The suite's own specification is broken
    Given the viewport is 150 by 400
    Then "display" is wider than it is high
