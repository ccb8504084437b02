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
      id-token: write # Signs the provenance statement
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Check the tag and the repository against package.json
        run: |
          test "v$(node -p 'require("./package.json").version')" = "$GITHUB_REF_NAME" ||
            { echo "::error::The tag $GITHUB_REF_NAME is not the version in package.json"; exit 1; }
          npm pkg get repository | grep -qF "$GITHUB_REPOSITORY" ||
            { echo "::error::Provenance needs this repository in package.json: see CONTRIBUTING.md"; exit 1; }
      - run: npm ci
      - name: Publish
        run: |
          registry=$(npm config get registry)
          npm config set "${registry#*:}:_authToken" "$NPM_TOKEN"
          npm publish --provenance --access public
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
