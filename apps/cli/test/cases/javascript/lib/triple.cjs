module.exports = function triple(n) {
  return 3 * n;
};
