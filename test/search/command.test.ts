import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { section, smallManual } from './manual';

describe('mldoc search', () => {
  const manual = smallManual();
  const lines = (...args: string[]) =>
    manual
      .mldoc('search', ...args)
      .stdout.split('\n')
      .slice(0, -1);

  test('prints the best hits first, one a line, and writes nothing', () => {
    const before = manual.list();
    expect(manual.mldoc('search', 'push')).toEqual({
      status: 0,
      stdout: expect.stringMatching(
        /^Stack.push : 'a stack \* 'a -> 'a stack\nStack.pushAll : 'a stack \* 'a list -> 'a stack\n/,
      ),
      stderr: '',
    });
    expect(manual.list()).toEqual(before);
  });

  test('takes a folder', () => {
    const { stdout } = new Workspace().mldoc('search', 'int stack -> int list', manual.root);
    expect(stdout).toBe("Stack.toList : 'a stack -> 'a list\n");
  });

  test.each([
    [['<<'], 'Bits.<< : word * int -> word'],
    [['-'], 'Bits.- : word * word -> word'],
    [['help'], 'Bits.help : string'],
    [["-> 'a list"], "Stack.toList : 'a stack -> 'a list"],
    [['--', 'toList'], "Stack.toList : 'a stack -> 'a list"],
    [['field guide'], 'Field guide : section'],
  ])('%j is a query', (args, first) => expect(lines(...args)[0]).toBe(first));

  test('prints 20 hits, or --limit of them', () => {
    expect(lines('limit')).toHaveLength(20);
    expect(lines('limit', '--limit', '3')).toHaveLength(3);
    expect(lines('limit', '--limit', '0')).toHaveLength(60);
  });

  test('finding nothing is no error', () => {
    expect(manual.mldoc('search', 'zzyzx')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test.each([[[]], [[' ']], [['push', '--limit', 'few']]])('%j is a wrong call', (args) => {
    expect(manual.mldoc('search', ...args)).toMatchObject({ status: 2, stdout: '' });
  });

  test('reports errors but not warnings, and searches the other sources', () => {
    const faulty = smallManual({
      'ML-Doc/bad.mldoc': section('Bad', '<PP><NOSUCH>'),
      'ML-Doc/loose.mldoc': section('Loose', '<PP><STRREF TOPID/Nowhere/'),
    });
    const { status, stdout, stderr } = faulty.mldoc('search', 'toList');
    expect([status, stdout]).toEqual([1, "Stack.toList : 'a stack -> 'a list\n"]);
    expect(stderr).toMatch(/^ML-Doc\/bad.mldoc:4:\d+: error/);
    expect(stderr).not.toContain('warning');
  });

  test('a heading cannot steer the terminal', () => {
    const odd = smallManual({ 'ML-Doc/odd.mldoc': section('Mirror \u202eimage', '<PP>Text.') });
    expect(odd.mldoc('search', 'mirror').stdout).toBe('Mirror \ufffdimage : section\n');
  });
});

describeWith(['shared'], 'on the SML/NJ Library manual', () => {
  let manual: Workspace;
  beforeAll(() => void (manual = Workspace.sharedManual('smlnj-lib')));

  test.each([
    ["'a fifo * 'a -> 'a fifo", 'Fifo.enqueue'],
    ["'b -> 'b fifo -> 'b fifo", 'Fifo.enqueue'],
    ['int fifo -> int list', 'Fifo.contents'],
    ['unionWiht', 'ORD_MAP.unionWith'],
    ["fold : _ -> 'a map -> _", 'ORD_MAP.foldl'],
    ['IntMap.insert', expect.stringMatching(/^Int\w+Map.insert$/)],
    ['List.sort', 'ListMergeSort.sort'],
    ['lookup', 'ORD_MAP.find'],
    ['int map', expect.stringMatching(/^Int\w+Map$/)],
    ['binary search', 'BSearchFn'],
  ])('%s finds %s', (query, first) => {
    const { status, stdout } = manual.mldoc('search', query);
    expect([status, stdout.split(' : ')[0]]).toEqual([0, first]);
  });
});
