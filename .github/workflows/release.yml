name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
      id-token: write # Lets npm trust this workflow, and signs the provenance statement
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24 # Trusted publishing needs Node 22.14 and npm 11.5.1 or later
          package-manager-cache: false
      - name: Check the tag and the repository against package.json
        run: |
          test "v$(node -p 'require("./package.json").version')" = "$GITHUB_REF_NAME" ||
            { echo "::error::The tag $GITHUB_REF_NAME is not the version in package.json"; exit 1; }
          npm pkg get repository | grep -qF "$GITHUB_REPOSITORY" ||
            { echo "::error::Trusted publishing needs this repository in package.json: see CONTRIBUTING.md"; exit 1; }
      - run: npm ci
      - name: Publish, unless this version was published by hand
        run: |
          if npm view "colorjs-helmlab@${GITHUB_REF_NAME#v}" version 2>/dev/null | grep -q .; then
            echo "::notice::$GITHUB_REF_NAME is on npm already"
          else
            # A pre-release, such as 0.2.0-beta.1, must not become what npm installs by default.
            case "$GITHUB_REF_NAME" in *-*) tag=next ;; *) tag=latest ;; esac
            npm publish --access public --tag "$tag"
          fi
